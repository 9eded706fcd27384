# Every C and C++ library that Gridwalk uses. Each has two sources with the same code: the archive
# in Debian's stable release, and the authors' repository. docs/building.md says how to change one.

# These four are only headers, and the system's copy is used if there is one.
gridwalk_library(expected 1.1.0 LICENCE COPYING
  HEADER include tl/expected.hpp libexpected-dev
  DEBIAN t/tl-expected/tl-expected_1.1.0.orig.tar.gz
         1db357f46dd2b24447156aaf970c4c40a793ef12a8a9c2ad9e096d9801368df6
  GIT https://github.com/TartanLlama/expected 292eff8bd8ee230a7df1d6a1c00c4ea0eb2f0362)
gridwalk_library(json 3.11.3 LICENCE LICENSE.MIT
  HEADER include nlohmann/json.hpp nlohmann-json3-dev
  DEBIAN n/nlohmann-json3/nlohmann-json3_3.11.3.orig.tar.gz
         0d8ef5af7f9794e3263480193c491549b2ba6cc74bb018906202ada498a79406
  GIT https://github.com/nlohmann/json 9cca280a4d0ccf0c08f47a99aa71d1b0e52f8d03)
gridwalk_library(cli11 2.4.1 LICENCE LICENSE
  HEADER include CLI/CLI.hpp libcli11-dev
  DEBIAN c/cli11/cli11_2.4.1+ds.orig.tar.xz
         0b8fbf2398875f15f30a675c7f412123a2aaa38df2863e991de72004fd5f1292
  GIT https://github.com/CLIUtils/CLI11 f4d0731cebb123ff0ace712c099dffbcd2c58e5a)
gridwalk_library(doctest 2.4.11
  HEADER . doctest/doctest.h doctest-dev
  DEBIAN d/doctest/doctest_2.4.11.orig.tar.gz
         632ed2c05a7f53fa961381497bf8069093f0d6628c5f26286161fbd32a560186
  GIT https://github.com/doctest/doctest ae7a13539fb71f270b87eb2e874fbac80bc8dda2)

# The others are always compiled from these sources, because the page needs them as WebAssembly,
# and the command must give the same results as the page.
gridwalk_library(libyaml 0.2.5 LICENCE License
  DEBIAN liby/libyaml/libyaml_0.2.5.orig.tar.gz
         fa240dbf262be053f3898006d502d514936c818e422afdcf33921c63bed9bf2e
  GIT https://github.com/yaml/libyaml 2c891fc7a770e8ba2fec34fc6b545c672beb37e6)
gridwalk_library(stb 2024-11-09 LICENCE LICENSE
  DEBIAN libs/libstb/libstb_0.0~git20241109.5c20573+ds.orig.tar.xz
         a3a5820445a7dd063516bb542a5cd54ced8efc9c5a30bfbaae1bab6dec2c1a74
  GIT https://github.com/nothings/stb 5c205738c191bcb0abc65c4febfa9bd25ff35234)
gridwalk_library(pugixml 1.14 LICENCE LICENSE.md
  DEBIAN p/pugixml/pugixml_1.14.orig.tar.gz
         610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e
  GIT https://github.com/zeux/pugixml db78afc2b7d8f043b4bc6b185635d949ea2ed2a8)
# Clipper has no git repository of its own, and pyclipper holds it unchanged.
# Its licence asks for no notice in a binary.
gridwalk_library(clipper 6.4.2
  DEBIAN p/pyclipper/pyclipper_1.3.0.post6.orig.tar.gz
         2be14496a1609fa8602d9d3672c83ee95d5ef44a08b765a60e65b93a68882ff6
  GIT https://github.com/fonttools/pyclipper 3133c9c1319d300516cd14a92be0be58042f61ba)
gridwalk_library(zlib 1.3.1 LICENCE LICENSE
  DEBIAN z/zlib/zlib_1.3.dfsg+really1.3.1.orig.tar.gz
         60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb
  GIT https://github.com/madler/zlib 51b7f2abdade71cd9bb0e7a373ef2610ec6f9daf)
gridwalk_library(quickjs 2025-04-26 LICENCE LICENSE
  DEBIAN q/quickjs/quickjs_2025.04.26.orig.tar.xz
         ec81da5b3249ed648dbc7df4a1654988910e66a118d9b71cb63534216efcfbbe
  GIT https://github.com/bellard/quickjs 19abf1888db5884a5758036ff6e7fa2b340acedc)
gridwalk_library(imgui 1.90.1 LICENCE LICENSE.txt
  DEBIAN i/imgui/imgui_1.90.1+ds.orig.tar.xz
         ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
  GIT https://github.com/ocornut/imgui d6cb3c923d28dcebb2d8d9605ccc7229ccef19eb)
gridwalk_library(sdl 2.32.4 LICENCE LICENSE.txt
  DEBIAN libs/libsdl2/libsdl2_2.32.4+dfsg.orig.tar.gz
         d364cded8bf41f3f503014d3fb6473f1a7077ff468da1638dae4a6bec6ef2277
  GIT https://github.com/libsdl-org/SDL 2359383fc187386204c3bb22de89655a494cd128)
