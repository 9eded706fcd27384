#include "editor/jobs/jobs.hpp"

#include <algorithm>

namespace gridwalk {

Writer Channel::writer() const {
  if (!is_same_program) return Writer();
  return Writer([this](const Bytes& piece) {
    Bytes message(piece.size() + 1, static_cast<std::uint8_t>(Message::piece));
    std::copy(piece.begin(), piece.end(), message.begin() + 1);
    send(message);
  });
}

void run_job(std::span<const std::uint8_t> request, const Writer::Send& send) {
  Reader reader(request);
  reader.next<void (*)(Reader&, const Channel&)>()(reader, {send, true});
}

void Jobs::launch(Running running, std::string_view program, const Bytes& request) {
  const Slot slot = running.options.slot;
  cancel(slot);
  if (running.options.pace == Pace::at_once) {
    return run_job(request, [&](const Bytes& message) { receive(running, message); });
  }
  running_[static_cast<std::size_t>(slot)] = std::move(running);
  host_->start_job(slot, program, request);
}

void Jobs::receive(Running& running, std::span<const std::uint8_t> message) const {
  Reader reader(message, &running.ahead);
  const auto kind = reader.next<Message>();
  if (kind == Message::progress) running.progress = reader.next<double>();
  if (kind == Message::piece) reader.next<TakePiece>()(reader, running.ahead);
  // Copies are called, because a handler may cancel or replace its own job.
  if (kind == Message::reply) std::function{running.take}(reader);
  if (kind == Message::error) {
    const auto on_error = running.options.on_error ? running.options.on_error : complain_;
    on_error(reader.next<std::string>());
  }
}

void Jobs::cancel(Slot slot) {
  if (is_running(slot)) host_->cancel_job(slot);
  finish(slot);
}

std::optional<Slot> Jobs::busy_slot() const {
  for (const Running& running : running_) {
    if (!running.options.title.empty()) return running.options.slot;
  }
  return std::nullopt;
}

void Jobs::deliver(Slot slot, std::span<const std::uint8_t> message) {
  if (is_running(slot)) receive(running_[static_cast<std::size_t>(slot)], message);
}

void Jobs::fail(Slot slot, const std::string& message) {
  deliver(slot, Writer().write(Message::error, message).take());
  finish(slot);
}

}  // namespace gridwalk
