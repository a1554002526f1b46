name: Field report
description: You ran snapcap on your own account. Tell us what held, even if everything did.
labels: [field report]
body:
  - type: markdown
    attributes:
      value: |
        snapcap is tested against an emulator, and docs/protocol.md marks what is only a guess.
        Reports like this one confirm or correct those guesses.

        **Never paste a cookie file, a store file, a session export or a part of the web app.**
  - type: textarea
    id: doctor
    attributes:
      label: The report of snapcap doctor
      description: It holds no secret, name, id or path.
      render: text
    validations:
      required: true
  - type: dropdown
    id: session
    attributes:
      label: Where did the session come from?
      options: [snapcap login, snapcap session import, My own program]
    validations:
      required: true
  - type: textarea
    id: seen
    attributes:
      label: What else did you see?
      description: >-
        doctor only reads. Do its counts match the app? How long has the session lasted? If you
        used add, accept, reject, block, unblock or logout, did the app show the effect?
