// Depth-first search that writes each cell's name on it.
function explore(robot) {
  const here = robot.here;
  robot.mark(here, here);
  for (const cell of robot.neighbours(here)) {
    if (robot.visited(cell)) continue;
    robot.step(cell);
    explore(robot);
    robot.step(here);
  }
}
