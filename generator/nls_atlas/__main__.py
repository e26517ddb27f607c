"""`python -m nls_atlas` is the command `nls-atlas`."""

import sys

from nls_atlas.cli import main

if __name__ == "__main__":
    sys.exit(main())
