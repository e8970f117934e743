// The steps of a small shop. A part of a phrase is a word, a word with a second form, or a field that is captured.

const field = (name, type) => ({ name, type })

function phrase(keyword, pieces, argument) {
  const parts = pieces.flatMap((piece) =>
    typeof piece === 'string' ? piece.split(' ').map((word) => ({ word })) : piece,
  )
  return { keyword, parts, argument }
}

export const PHRASES = [
  phrase('Given', ['an empty basket']),
  phrase('Given', ['I have', field('count', 'int'), { word: 'apple', ending: 's' }]),
  phrase('Given', ['a customer called', field('name', 'string')]),
  phrase('Given', ['my bag is', field('colour', 'colour')]),
  phrase('Given', ['the shop is', { word: 'open', alternative: 'busy' }]),
  phrase('Given', ['a voucher worth', field('amount', 'float'), 'euros']),
  phrase('Given', ['these goods'], 'table'),
  phrase('Given', ['shelf', field('shelf', 'int'), 'is stocked with'], 'table'),
  phrase('When', ['I pay by card']),
  phrase('When', ['I add', field('count', 'int'), 'ripe', field('fruit', 'word')]),
  phrase('When', ['I move', field('count', 'int'), 'from', field('source', 'word'), 'to', field('target', 'word')]),
  phrase('When', ['I ask for', field('thing', 'string')]),
  phrase('When', ['I leave a remark'], 'docString'),
  phrase('Then', ['the till is closed']),
  phrase('Then', ['the total is', field('total', 'int')]),
  phrase('Then', ['I see', field('message', 'string'), 'in', field('colour', 'colour')]),
  phrase('Then', ['the receipt for', field('name', 'string'), 'reads'], 'docString'),
  phrase('Then', ['the order holds'], 'table'),
]

export const VALUES = {
  int: ['1', '3', '12', '250'],
  float: ['2.5', '19.99'],
  word: ['pears', 'plums', 'crate'],
  string: ['Ann', 'Bo Lee', 'thank you'],
  colour: ['red', 'green'],
}

export const FEATURE_TITLES = ['Basket', 'Checkout', 'Refunds']
export const SCENARIO_TITLES = ['Buying fruit', 'A regular comes by', 'Closing time', 'A large order']
