# After an update of a library that the facade or the command uses, run `npm run reports`.
version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      small-updates:
        update-types: [minor, patch]
    # The next major versions of these need Node 22, and snapcap still runs on 20.
    ignore:
      - { dependency-name: undici, update-types: ["version-update:semver-major"] }
      - { dependency-name: vitest, update-types: ["version-update:semver-major"] }
      - { dependency-name: exiftool-vendored, update-types: ["version-update:semver-major"] }
      - { dependency-name: "@changesets/cli", update-types: ["version-update:semver-major"] }
      - { dependency-name: "@types/node", update-types: ["version-update:semver-major"] }
      - { dependency-name: tsdown, versions: [">=0.22"] }

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
