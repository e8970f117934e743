@checkout
Feature: Paying for an order
  A customer pays by card, and gets a receipt.

  @card
  Scenario: A valid card
    Given an order of 20 euros
    And a valid card
    When I pay
    Then I get a receipt

  Scenario: A stolen card
    Given a card that was reported stolen
    When I pay
    Then the bank is told
