/** These modules of the standard library, and these widely used packages, hold no steps. */
const WELL_KNOWN = new Set(
  `abc argparse asyncio base64 collections configparser contextlib copy csv ctypes dataclasses datetime decimal email enum
  fractions functools glob hashlib http importlib inspect io itertools json logging math operator os pathlib pkgutil platform
  queue random re shutil socket string struct subprocess sys tempfile textwrap threading time tkinter types typing unittest
  urllib uuid warnings xml
  allure appium celery django expects flask hamcrest hypothesis mock nose numpy pandas parse parse_type playwright pytest
  pytester _pytest requests selenium six sqlalchemy sure yaml`.split(/\s+/),
)

export function isWellKnown(topLevelName: string): boolean {
  return WELL_KNOWN.has(topLevelName)
}
