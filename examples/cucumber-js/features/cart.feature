@cart
Feature: Shopping cart

  Background:
    Given an empty cart

  Scenario: Adding a product
    When I add 1 "teapot" at 20 euros
    Then the total is 20 euros

  Rule: Large orders get a discount

    Scenario Outline: Buying <count> cups
      When I add <count> "cup" at 10 euros
      Then the total is <total> euros

      Examples:
        | count | total |
        | 9     | 90    |
        | 10    | 90    |
