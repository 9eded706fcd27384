#pragma once

#include "editor/lesson/lesson.hpp"
#include "editor/lesson/welcome.hpp"
#include "editor/session.hpp"
#include "grid/random.hpp"

namespace gridwalk::test {

inline SceneState state_of(Session& session) {
  session.finish_jobs();
  return scene_state(session.editor);
}

inline void use(Session& session, std::string_view label) {
  for (const SceneAction& action : state_of(session).actions) {
    if (action.label == label && action.is_enabled) return action.act(session.editor);
  }
  FAIL("no action ", label);
}

inline bool says(Session& session, std::string_view words) {
  const std::string prompt = state_of(session).prompt;
  CHECK_MESSAGE(prompt.size() <= 155, prompt);
  // The lesson introduces none.
  CHECK_MESSAGE(prompt.find("he paper") == std::string::npos, prompt);
  return prompt.find(words) != std::string::npos;
}

/// To any cell that has been seen and not visited, until there is none, and then home.
inline void wander_home(Session& session, Random& random) {
  Editor& editor = session.editor;
  for (refresh(editor); editor.is_steering(); refresh(editor)) {
    const View view = editor.view(0);
    std::vector<Cell> seen = view.polygon().free_cells();
    std::erase_if(seen, [&](Cell cell) {
      return view.first_visit(cell) != never || view.shown_from(cell) == never;
    });
    walk_to(editor, seen.empty() ? view.polygon().start()
                                 : seen[random.below(static_cast<int>(seen.size()))]);
    CHECK_FALSE(says(session, "  "));
  }
}

}  // namespace gridwalk::test
