Feature: Explaining a step
  As someone who writes features
  I want to see what a step binds to
  So that I need not run the suite to find out

  Background:
    Given the definition: I have {int} {word} cups

  Scenario: A step that binds
    When I ask about: I have 3 red cups
    Then its arguments are:
      | type | value |
      | int  | 3     |
      | word | red   |

  Scenario: A step that does not
    When I ask about: I have many red cups
    Then the reason is:
      """
      After "I have " it wants {int}, but the step has "many red cups".
      """
