# The certificates are compiled in as string literals.
file(GLOB certificates CONFIGURE_DEPENDS "${folder}/*/*.txt" "${folder}/*/playbooks/*.txt")
gridwalk_embed_text(certificates ${certificates})
