# The rules are listed here, and not included from a package, so that
# `tests/lint` can apply them without pub.
analyzer:
  language:
    strict-casts: true
    strict-inference: true
    strict-raw-types: true

linter:
  rules:
    - always_declare_return_types
    - annotate_overrides
    - avoid_dynamic_calls
    - avoid_init_to_null
    - avoid_print
    - avoid_renaming_method_parameters
    - avoid_unnecessary_containers
    - await_only_futures
    - camel_case_types
    - cancel_subscriptions
    - collection_methods_unrelated_type
    - curly_braces_in_flow_control_structures
    - dangling_library_doc_comments
    - directives_ordering
    - exhaustive_cases
    - file_names
    - hash_and_equals
    - non_constant_identifier_names
    - prefer_conditional_assignment
    - prefer_const_constructors
    - prefer_const_declarations
    - prefer_final_fields
    - prefer_final_locals
    - prefer_is_empty
    - prefer_is_not_empty
    - prefer_relative_imports
    - prefer_single_quotes
    - sort_child_properties_last
    - type_annotate_public_apis
    - unawaited_futures
    - unnecessary_const
    - unnecessary_overrides
    - unnecessary_this
    - unrelated_type_equality_checks
    - use_build_context_synchronously
    - use_key_in_widget_constructors
    - use_null_aware_elements
    - use_super_parameters
