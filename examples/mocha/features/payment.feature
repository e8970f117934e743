@checkout
Feature: Paying for an order
  A customer pays by card, and gets a receipt.

  @card
  Scenario: A valid card
    Given an order of 20 euros
    And a valid card
    When I pay
    Then I get a receipt

  Scenario: An expired card
    Given an order of 20 euros
    But an expired card
    When I pay
    Then the payment is refused
