# Aligned assignments turn a one-line change into a change of its neighbors.
disable:
  - align-assignments
# The same width as the Rust code.
columns: 100
