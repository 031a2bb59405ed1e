# What the Python checks of .ci/run need. The tools are pinned, so that a new release cannot fail today's source.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.10
  - joblib
  - mypy=1.20
  - numpy=2.2
  - optuna=4.8
  - pandas
  - pip
  - pymoo=0.6.1.5
  - pytest
  - ruff=0.16
