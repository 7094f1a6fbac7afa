"""python -m despeckle, for when the command is not on the path."""

from ._command import main

if __name__ == "__main__":
    raise SystemExit(main())
