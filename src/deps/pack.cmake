# cmake -DFILE=NAME -DLEVEL=1..9 -P pack.cmake: packs a file with xz, as NAME.xz.
file(ARCHIVE_CREATE OUTPUT "${FILE}.xz" PATHS "${FILE}" FORMAT raw COMPRESSION XZ
     COMPRESSION_LEVEL ${LEVEL})
