version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gochecknoinits
    - gocritic
    - gosec
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    depguard:
      rules:
        domain:
          list-mode: strict
          files: ["**/domain/*.go", "!$test"]
          allow: [$gostd, github.com/google/uuid, golang.org/x/text, golang.org/x/net/idna]
          deny:
            - { pkg: os, desc: the domain does no I/O }
            - { pkg: net/http, desc: the domain does no I/O }
            - { pkg: database/sql, desc: the domain does no I/O }
            - { pkg: crypto/rand, desc: randomness arrives as an argument }
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets: [std-error-handling]
    rules:
      # Tests hold made-up passwords, and run programs and open files that they made.
      - path: _test\.go
        linters: [gosec]

formatters:
  enable: [gofmt]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
