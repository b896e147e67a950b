#!/bin/sh
# The style checks of the R and Python code. R CMD check and mypy need the built packages, and run in test:packages.
set -eu
cd "$(dirname "$0")/../.."
black --check --quiet --diff --line-length 120 apps/python bridges
flake8 --config apps/python/.flake8 apps/python bridges
Rscript -e 'options(lintr.linter_file = normalizePath("apps/r/.lintr"))' \
  -e 'found <- c(lintr::lint_dir("apps/r"), lintr::lint_dir("bridges"))' \
  -e 'for (lint in found) print(lint)' \
  -e 'quit(status = length(found) > 0)'
