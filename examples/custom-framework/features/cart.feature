Feature: Shopping cart

  Scenario: Adding a product
    Given an empty cart
    When I add 1 "teapot" at 20 euros
    Then the total is 20 euros
