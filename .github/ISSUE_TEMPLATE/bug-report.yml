name: Bug report
description: Something fails, or the service does not behave as snapcap expects.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: |
        **Never paste a cookie file, a store file or a session export.** Whoever reads one can use
        your account. For a security problem, see SECURITY.md in place of this form.
  - type: textarea
    id: what
    attributes:
      label: What happened?
      description: >-
        The command or code that you ran, what you expected, and what you got. An error message can
        hold usernames, ids and paths: take out what you would not publish.
    validations:
      required: true
  - type: textarea
    id: doctor
    attributes:
      label: The report of snapcap doctor
      description: >-
        Run `snapcap doctor` and paste all of it. It holds no secret, name, id or path. For your own
        program's store, add `--store` and `--user-agent`. If it does not run, say so.
      render: text
    validations:
      required: true
