title: The history outlives its files
instruction: After this `VACUUM`, only version 4 is in reach. Choose an earlier one to see the error, then turn on the switch.
mechanism: retention
datasets: [parcel-history]
settings: { lab.platform: spark }
views:
  - { type: versions, of: all }
figures:
  - { name: numDeletedFiles, of: all, label: Files deleted }
  - { name: bytesStored, of: all }
knobs:
  - { id: version, type: slider, label: Version, pattern: "VERSION AS OF {};", min: 0, max: 4 }
  - id: fix
    type: switch
    label: Keep 90 days
    pattern: "{} VACUUM parcels"
    on: |-
      ALTER TABLE parcels SET TBLPROPERTIES (
        'delta.deletedFileRetentionDuration' = '90 days',
        'delta.logRetentionDuration' = '90 days');
    off: ""
expect:
  errors: [longer ago than]
