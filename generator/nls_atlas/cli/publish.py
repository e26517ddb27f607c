"""`nls-atlas publish`."""

import argparse
import tempfile
from pathlib import Path

from nls_atlas.build.publish import BRANCH, is_published, publish
from nls_atlas.cli.build import add_site_arguments, build_as_asked


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--remote", default="origin", help="a git remote or its address (default: origin)")
    add_site_arguments(parser)


def run(args: argparse.Namespace) -> int:
    is_published(args.remote)  # a wrong remote shows before the build rather than after it
    with tempfile.TemporaryDirectory(prefix="nls-atlas-") as scratch:
        site = Path(scratch, "site")
        build_as_asked(args, site)
        changed = publish(site, args.remote)
    print(f"{BRANCH} of {args.remote} " + ("now holds the site" if changed else "holds this site already"))
    if args.base_url is None:
        print("Without a base URL the sitemap has relative addresses, which search engines ignore")
    return 0
