version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - gocritic
    - revive
    - unconvert
  settings:
    depguard:
      # A package imports only from its own folder and those above it in this list.
      rules:
        base:
          files: ["**/internal/base/**", "!$test"]
          deny:
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/input
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/model
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/pages
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/lint
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/delivery
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/testkit
        input:
          files: ["**/internal/input/**", "!$test"]
          deny:
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/model
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/pages
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/lint
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/delivery
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/testkit
        model:
          files: ["**/internal/model/**", "!$test"]
          deny:
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/pages
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/lint
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/delivery
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/testkit
        pages:
          files: ["**/internal/pages/**", "!$test", "!**/hosttest/**"]
          deny:
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/lint
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/delivery
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/testkit
        lint:
          files: ["**/internal/lint/**", "!$test"]
          deny:
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/delivery
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/testkit
        delivery:
          files: ["**/internal/delivery/**", "!$test"]
          deny:
            - pkg: github.com/dcdocs/dcdocs/sitegen/internal/testkit
  exclusions:
    presets:
      - std-error-handling
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
