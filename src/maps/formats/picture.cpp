#include "maps/formats/picture.hpp"

#include <stb_image.h>

#include <algorithm>
#include <memory>

#include "io/text_input.hpp"
#include "maps/formats/picture_structure.hpp"

namespace gridwalk::maps {
namespace {

constexpr int max_side = 16384;
constexpr int max_pixels = 32 << 20;
/// stb_decoder.c lets no buffer grow much beyond this.
constexpr int max_decoded_bytes = 96 << 20;

DecodedPicture to_grey(const stbi_uc* samples, int width, int height, int channels,
                       Greying greying) {
  const int count = width * height;
  DecodedPicture picture{{width, height, std::vector<std::uint8_t>(count)}};
  bool opaque = true;
  for (int at = 0; at < count; ++at) {
    const stbi_uc* pixel = samples + at * channels;
    picture.grey.pixels[at] =
        channels < 3 ? pixel[0] : grey_of(pixel[0], pixel[1], pixel[2], greying);
    opaque = opaque && (channels % 2 == 1 || pixel[channels - 1] == 255);
  }
  if (opaque) return picture;
  picture.alpha.resize(count);
  for (int at = 0; at < count; ++at) picture.alpha[at] = samples[(at + 1) * channels - 1];
  return picture;
}

Result<DecodedPicture> decode_checked(std::string_view bytes, const Result<PictureHeader>& header,
                                      Greying greying) {
  if (!header) return failure(header.error().message);
  auto picture = decode_with_stb(bytes, greying);
  if (picture) picture->orientation = header->orientation;
  return picture;
}

}  // namespace

Result<DecodedPicture> decode_with_stb(std::string_view bytes, Greying greying) {
  int width = 0;
  int height = 0;
  int channels = 0;
  const std::unique_ptr<stbi_uc, void (*)(void*)> samples(
      stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()),
                            static_cast<int>(bytes.size()), &width, &height, &channels, 0),
      stbi_image_free);
  if (!samples) {
    const std::string_view reason = stbi_failure_reason() != nullptr ? stbi_failure_reason() : "";
    if (reason == "outofmem") {
      return failure("The picture unpacks to more than the limit of 96 MiB.");
    }
    // The reason may quote the file.
    return failure("The picture is damaged, or of a rare kind: its decoder says ", excerpt(reason),
                   ".");
  }
  return to_grey(samples.get(), width, height, channels, greying);
}

Result<void> check_picture_size(long long width, long long height, int bytes_per_pixel) {
  const auto refusal = [&](std::string_view limit) {
    return failure("The picture has ", width, " × ", height, " pixels, ", limit, ".");
  };
  if (width <= 0 || height <= 0) return refusal("so it is empty");
  if (std::max(width, height) > max_side) return refusal("over the limit of 16384 a side");
  if (width * height > max_pixels) return refusal("over the limit of 32 Mi pixels");
  if (width * height * bytes_per_pixel > max_decoded_bytes) {
    return refusal("which unpack to more than the limit of 96 MiB. Save it in 8-bit grey");
  }
  return {};
}

Result<DecodedPicture> decode_png(std::string_view bytes, Greying greying) {
  return decode_checked(bytes, check_png(bytes), greying);
}

Result<DecodedPicture> decode_jpeg(std::string_view bytes, Greying greying) {
  return decode_checked(bytes, check_jpeg(bytes), greying);
}

}  // namespace gridwalk::maps
