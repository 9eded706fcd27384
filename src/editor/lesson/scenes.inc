// The lesson, in its order. SCENE(x) is the `x_scene` that a file beside this one defines.
SCENE(fog)
SCENE(ratio)
SCENE(dfs)
SCENE(shortcuts)
SCENE(splits)
SCENE(worst)
SCENE(adversary)
SCENE(pockets)
SCENE(bounds)
SCENE(code)
// The second chapter, which the first offers on the way.
SCENE(chain)
SCENE(ledger)
