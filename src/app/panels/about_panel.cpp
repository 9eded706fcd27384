// The version, the way to the manual, what to cite, and the page as a file.
#include "app/panels/panels.hpp"
#include "editor/files/sharing.hpp"

namespace gridwalk {
namespace {

constexpr std::string_view paper_title =
    "Exploring Simple Triangular and Hexagonal Grid Polygons Online";

void citation_rows(Editor& editor, Form& form, std::string_view work, const std::string& plain,
                   const std::string& bibtex) {
  form.heading(concat("Cite ", work));
  form.paragraph(plain);
  form.buttons(
      {{{.label = concat("Copy the citation of ", work), .icon = icon::copy, .text = "Copy"},
        [&editor, plain] { copy_text(editor, plain, "Citation copied"); }},
       {{.label = concat("Copy the BibTeX of ", work), .icon = icon::copy, .text = "BibTeX"},
        [&editor, bibtex] { copy_text(editor, bibtex, "BibTeX copied"); }}});
}

Form::Button manual_button(Editor& editor, const char* label, const char* page) {
  return {{.label = label}, [&editor, page] { editor.host.open_manual(page); }};
}

void build_about(Page& page, Form& form) {
  Editor& editor = page.editor;
  form.paragraph(concat("Gridwalk ", assets::version), Font::strong);
  form.note(
      "Free software under the MIT licence. The proofs below are Gridwalk's own, and are not "
      "peer-reviewed.");
  form.buttons({manual_button(editor, "The manual", "index.html"),
                manual_button(editor, "Proof of 10/9", "proof.html")});
  form.buttons({manual_button(editor, "Triangle proof", "proof-triangles.html"),
                manual_button(editor, "Square proof", "proof-squares.html")});
  form.buttons({manual_button(editor, "Lower bounds", "lower-bounds.html")});

  constexpr std::string_view title = "Gridwalk: Online Exploration of Grid Polygons";
  citation_rows(editor, form, "Gridwalk",
                concat("The Gridwalk authors. ", title, ". Software, version ", assets::version,
                       ", ", assets::year, '.'),
                concat("@misc{gridwalk,\n  author = {{The Gridwalk authors}},\n  title = {", title,
                       "},\n  note = {Software, version ", assets::version, "},\n  year = {",
                       assets::year, "}\n}\n"));
  citation_rows(editor, form, "the paper",
                concat("Daniel Herrmann, Tom Kamphans and Elmar Langetepe. ", paper_title,
                       ". arXiv:1012.5253, 2010."),
                concat("@misc{herrmann2010exploring,\n  author = {Herrmann, Daniel and Kamphans, "
                       "Tom and Langetepe, Elmar},\n  title = {",
                       paper_title,
                       "},\n  year = {2010},\n  eprint = {1012.5253},\n  archivePrefix = "
                       "{arXiv}\n}\n"));

  form.heading("For a room without a network");
  form.buttons({{{.label = "Download the one-file page", .icon = icon::download},
                 [&editor] { editor.host.save_one_file_page(); }}});
  form.note("It holds all of Gridwalk and its manual, and opens from a disk or a memory stick.");
}

}  // namespace

const Panel about_panel{"About", "About Gridwalk", icon::info, build_about, false};

}  // namespace gridwalk
