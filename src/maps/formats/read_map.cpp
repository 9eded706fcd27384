#include <algorithm>

#include "io/text_input.hpp"
#include "maps/formats/formats.hpp"

namespace gridwalk {
namespace {

using maps::Format;

const Format* format_of(std::string_view name, std::string_view bytes) {
  const auto index = maps::format_index(name, bytes);
  return index ? &maps::formats[*index] : nullptr;
}

bool is_yaml(const MapFile& file) {
  return map_format(file.name, file.bytes) == MapFormat::ros_yaml;
}

bool is_picture(const MapFile& file) {
  const Format* format = format_of(file.name, file.bytes);
  return format != nullptr &&
         (format->decode != nullptr || format->signs.id == MapFormat::other_picture);
}

tl::unexpected<Error> not_read(const Format& format) {
  return failure("This is ", format.signs.name, ", which Gridwalk does not read. ", format.advice);
}

std::string_view base_name(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

/// The picture that the YAML names, or else the only one, since downloading may rename a file.
const MapFile* find_picture(std::span<const MapFile> files, std::string_view path) {
  for (const MapFile& file : files) {
    if (lower_case(base_name(file.name)) == lower_case(base_name(path))) return &file;
  }
  if (std::count_if(files.begin(), files.end(), is_picture) != 1) return nullptr;
  return &*std::find_if(files.begin(), files.end(), is_picture);
}

Result<Map> read_ros(const MapFile& yaml, std::span<const MapFile> files) {
  auto settings = maps::read_ros_settings(yaml.bytes);
  if (!settings) return failure(settings.error().message);
  const std::string_view wanted = base_name(settings->image);
  const MapFile* picture = find_picture(files, wanted);
  if (picture == nullptr) return maps::missing_picture(wanted, ". Open the two together.");
  const std::string_view found = base_name(picture->name);
  if (lower_case(found) != lower_case(wanted)) {
    settings->notes.push_back(concat("The YAML names the picture ", quoted_name(wanted), ", but ",
                                     quoted_name(found), " came with it and is used."));
  }
  return maps::read_ros_map(*settings, picture->bytes).map_error([&](const Error& error) {
    return Error{concat(quoted_name(found), ": ", error.message)};
  });
}

Result<Map> read_any(std::span<const MapFile> files, const ReadOptions& options) {
  if (std::count_if(files.begin(), files.end(), is_yaml) == 1) {
    return read_ros(*std::find_if(files.begin(), files.end(), is_yaml), files);
  }
  // A shapefile comes as several.
  for (const MapFile& file : files) {
    const Format* format = format_of(file.name, file.bytes);
    if (format != nullptr && !format->advice.empty()) return not_read(*format);
  }
  if (files.size() != 1) {
    return failure("Open one map at a time: a single file, or a ROS map's YAML with its picture.");
  }
  const MapFile& file = files.front();
  if (file.bytes.empty()) return failure("The file is empty.");
  const Format* format = format_of(file.name, file.bytes);
  if (format == nullptr) return failure("The file is not a map in ", maps::format_names(), ".");
  return format->read != nullptr ? format->read(file.bytes, options)
                                 : maps::read_plain_picture(file.bytes);
}

}  // namespace

std::string maps::format_names() {
  std::string names;
  for (const Format& format : formats) {
    if (format.advice.empty()) names += concat(names.empty() ? "" : ", ", format.signs.name);
  }
  return names.replace(names.rfind(','), 1, " or");
}

Result<maps::DecodedPicture> maps::decode_picture(std::string_view bytes, Greying greying) {
  const Format* format = format_of("", bytes);
  if (format != nullptr && format->decode != nullptr) return format->decode(bytes, greying);
  if (format != nullptr && format->signs.id == MapFormat::other_picture) return not_read(*format);
  return failure("The picture is not a PNG, JPEG or PGM, nor a BMP. ", save_as_png);
}

Result<Map> read_map(std::span<const MapFile> files, const ReadOptions& options) {
  for (const MapFile& file : files) {
    if (const auto size = check_file_size(file.bytes.size()); !size)
      return failure(size.error().message);
  }
  if (options.scale &&
      !(*options.scale >= maps::least_scale && *options.scale <= maps::greatest_scale)) {
    return failure("The scale must be from 1e-9 to 1e6 metres.");
  }
  auto map = read_any(files, options);
  if (map && map->kind != MapKind::field && !options.roles.empty())
    return failure("Only the features of a field have roles, and this map has none.");
  if (map && options.scale && !map->has_scale()) {
    map->sheet.unit = LengthUnit::metre;
    map->sheet.step = *options.scale;
  }
  return map;
}

bool awaits_picture(std::span<const MapFile> files) {
  if (std::count_if(files.begin(), files.end(), is_yaml) != 1) return false;
  const auto path = picture_named_by(*std::find_if(files.begin(), files.end(), is_yaml));
  return path && find_picture(files, *path) == nullptr;
}

std::optional<std::string> picture_named_by(const MapFile& file) {
  if (!is_yaml(file)) return std::nullopt;
  const auto settings = maps::read_ros_settings(file.bytes);
  return settings ? std::optional(settings->image) : std::nullopt;
}

}  // namespace gridwalk
