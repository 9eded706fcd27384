#include <unzip.h>
// zlib renames its functions by macros, and this one would rename our own `crc32` as well.
#undef crc32

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>

#include "io/text_input.hpp"
#include "maps/fields/field.hpp"
#include "maps/formats/formats.hpp"

namespace gridwalk::maps {
namespace {

constexpr int max_archive_entries = 10'000;

/// What minizip reads in place of a file.
struct MemoryFile {
  std::string_view bytes;
  ZPOS64_T at = 0;

  zlib_filefunc64_def functions() {
    zlib_filefunc64_def all{};
    all.opaque = this;
    all.zopen64_file = [](voidpf self, const void*, int) { return self; };
    all.zclose_file = all.zerror_file = [](voidpf, voidpf) { return 0; };
    all.ztell64_file = [](voidpf self, voidpf) { return static_cast<MemoryFile*>(self)->at; };
    all.zread_file = [](voidpf self, voidpf, void* into, uLong size) -> uLong {
      auto& file = *static_cast<MemoryFile*>(self);
      const std::size_t count = file.bytes.copy(static_cast<char*>(into), size, file.at);
      file.at += count;
      return count;
    };
    all.zseek64_file = [](voidpf self, voidpf, ZPOS64_T offset, int origin) -> long {
      auto& file = *static_cast<MemoryFile*>(self);
      if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += file.at;
      if (origin == ZLIB_FILEFUNC_SEEK_END) offset += file.bytes.size();
      if (offset > file.bytes.size()) return -1;
      file.at = offset;
      return 0;
    };
    return all;
  }
};

tl::unexpected<Error> damaged_archive() {
  return failure("The KMZ or ZIP archive is damaged or cut off.");
}

Result<std::string> unpack_current(unzFile archive) {
  unz_file_info64 info{};
  if (unzGetCurrentFileInfo64(archive, &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK)
    return damaged_archive();
  if ((info.flag & 1U) != 0)
    return failure("The archive has a password. Unpack it, and open its KML.");
  if (info.compression_method != 0 && info.compression_method != Z_DEFLATED) {
    return failure("The archive is packed in a rare way. Unpack it, and open its KML.");
  }
  if (info.uncompressed_size > max_field_bytes) {
    return failure("The archive's KML unpacks to more than the limit of 16 MiB.");
  }
  std::string bytes(info.uncompressed_size, '\0');
  if (unzOpenCurrentFile(archive) != UNZ_OK ||
      unzReadCurrentFile(archive, bytes.data(), bytes.size()) != std::ssize(bytes) ||
      unzCloseCurrentFile(archive) != UNZ_OK) {
    return damaged_archive();
  }
  return bytes;
}

/// For an archive without KML, by the names in it.
tl::unexpected<Error> other_archive(std::span<const std::string> names) {
  for (const std::string& name : names) {
    const std::string_view sample = name.ends_with("taskdata.xml") ? "<iso11783_" : "";
    const auto index = format_index(name, sample);
    if (!index || formats[*index].advice.empty() ||
        formats[*index].signs.id != MapFormat::other_map)
      continue;
    return failure("The archive holds ", formats[*index].signs.name,
                   ", which Gridwalk does not read. ", formats[*index].advice);
  }
  return failure("The archive holds no KML. Unpack it, and open the map in it.");
}

}  // namespace

Result<Map> read_kmz(std::string_view bytes, const ReadOptions& options) {
  MemoryFile file{bytes};
  zlib_filefunc64_def functions = file.functions();
  const std::unique_ptr<void, int (*)(unzFile)> archive(unzOpen2_64("", &functions), unzClose);
  if (!archive) return damaged_archive();

  std::vector<std::string> names;
  unz64_file_pos chosen{};
  std::string chosen_name;
  int kml_files = 0;
  int status = unzGoToFirstFile(archive.get());
  for (int count = 0; status == UNZ_OK; status = unzGoToNextFile(archive.get())) {
    if (++count > max_archive_entries) {
      return failure("The archive has more files than the limit of ", max_archive_entries, ".");
    }
    std::array<char, 512> buffer{};
    unzGetCurrentFileInfo64(archive.get(), nullptr, buffer.data(), buffer.size() - 1, nullptr, 0,
                            nullptr, 0);
    const std::string& name = names.emplace_back(lower_case(buffer.data()));
    // macOS adds a file of its own for each.
    if (!name.ends_with(".kml") || name.starts_with("__macosx/")) continue;
    if (kml_files++ > 0 && name != "doc.kml") continue;
    unzGetFilePos64(archive.get(), &chosen);
    chosen_name = name;
  }
  if (status != UNZ_END_OF_LIST_OF_FILE) return damaged_archive();
  if (kml_files == 0) return other_archive(names);
  if (unzGoToFilePos64(archive.get(), &chosen) != UNZ_OK) return damaged_archive();
  const auto kml = unpack_current(archive.get());
  if (!kml) return failure(kml.error().message);
  auto map = read_kml(*kml, options);
  if (map && kml_files > 1) {
    map->notes.push_back(concat("Of the archive's ", kml_files, " KML files, only ",
                                quoted_name(chosen_name), " is read."));
  }
  return map;
}

}  // namespace gridwalk::maps
