Feature: Painting
  As a painter
  I want to mix colours
  So that I need only three pots

  Scenario: Mixing
    Given 2 cups of blue paint
    And 1 cup of yellow paint
    Then the bucket holds 3 cups
