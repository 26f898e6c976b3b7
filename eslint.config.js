import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "web/src/main/resources/", "web/script/dist/", "web/script/src/generated/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-shadow": "error",
      "no-nested-ternary": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "AssignmentExpression:not(ExpressionStatement > *, ForStatement > .update, ArrowFunctionExpression > *)",
          message: "Give an assignment a statement of its own.",
        },
      ],
      // Prettier does not break comments and strings.
      "max-len": ["error", { code: 120, ignoreRegExpLiterals: true }],
      "no-control-regex": "off",
    },
  },
  {
    files: ["web/script/*.js", "benchmarks/*.js", "integrations/npm/*.js", "**/annotation-tools/build.js"],
    languageOptions: { globals: globals.node },
  },
];
