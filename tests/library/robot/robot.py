import json
from subprocess import PIPE, Popen

FLOOR = ["........", "........", "...##...", "........", "........"]
FREE = [[x, y] for y, row in enumerate(FLOOR) for x, cell in enumerate(row) if cell == "."]

command = ["gridwalk", "drive", "--strategy", "pockets"]
with Popen(command, stdin=PIPE, stdout=PIPE, text=True) as pilot:
    assert pilot.stdin and pilot.stdout
    here, step = [0, 0], 0
    while here is not None:
        print(here)  # Drive there.
        x, y = here
        around = [[x, y - 1], [x + 1, y], [x, y + 1], [x - 1, y]]
        free = [cell for cell in around if cell in FREE]  # Read the sensors.
        report = {"protocol": 1, "grid": "square", "step": step, "here": here, "neighbours": free}
        print(json.dumps(report), file=pilot.stdin, flush=True)
        here, step = json.loads(pilot.stdout.readline()), step + 1
