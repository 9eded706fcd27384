#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <unordered_set>
#include <vector>

namespace gridwalk::engine {

/// All the memory of one JavaScript engine: an arena, with a free list for each size of small
/// block, that can go back to a snapshot. Owning it all gives three things: the limit holds under
/// Emscripten too, where QuickJS cannot count; a script can be abandoned at any point without a
/// leak; and a fresh state is a copy of some bytes, rather than a new engine.
class Heap {
 public:
  Heap() = default;
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;
  ~Heap() { free_large_blocks(); }

  /// Null if that would pass `script_limits::memory`.
  void* allocate(std::size_t size);
  void release(void* block);
  static std::size_t size_of(const void* block);
  /// Counts memory that is held elsewhere on the script's behalf. False past the limit.
  bool charge(std::size_t size);

  /// Once: remembers the contents of every block.
  void save();
  /// Brings those back at the same addresses, and frees all later blocks.
  void restore();

 private:
  /// Each block follows a word that holds its size, which is a multiple of the word's.
  using Word = std::uint64_t;
  static constexpr std::size_t largest_small_block = 512;
  static constexpr std::size_t chunk_words = 4096;

  struct Chunk {
    std::unique_ptr<Word[]> words;
    std::vector<Word> saved;
    std::size_t size;
  };
  /// What a snapshot must hold besides the chunks.
  struct Books {
    /// By size in words: a list of released blocks, linked through their first words.
    std::array<void*, largest_small_block / sizeof(Word) + 1> released{};
    /// The part of the latest chunk that is not given out yet.
    Word* unused = nullptr;
    std::size_t unused_words = 0;
    std::size_t held = 0;
  };

  Word* from_chunk(std::size_t words);
  void free_large_blocks();

  std::vector<Chunk> chunks_;
  /// Before `save`, large blocks lie in chunks too.
  std::unordered_set<Word*> large_blocks_;
  Books books_;
  Books saved_books_;
  std::size_t saved_chunks_ = 0;
};

}  // namespace gridwalk::engine
