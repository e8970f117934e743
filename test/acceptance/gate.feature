Feature: The gate
  A change may merge only while its features and its tests agree.

  Scenario Outline: A step with and without a definition
    Given a cucumber-js project that defines "I have {int} cups"
    And a scenario with the step "<step>"
    When I run spec-sync with "check"
    Then the exit code is <code>

    Examples:
      | step             | code |
      | I have 3 cups    | 0    |
      | I have some cups | 1    |

  Scenario: Nothing to check is no pass
    Given an empty project
    When I run spec-sync with "check"
    Then the exit code is 2
    And the output has "No feature files"

  Scenario: A scaffold is not an implementation
    Given a cucumber-js project that defines "a cart"
    And a scenario with the step "I pay"
    When I run spec-sync with "fix"
    Then the exit code is 1
    And the output has "empty-step"
