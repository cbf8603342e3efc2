#ifndef OUM_BASE_INPUT_ERROR_H
#define OUM_BASE_INPUT_ERROR_H

#include "base/Message.h"

#include <memory>
#include <stdexcept>

namespace oum {

/// Bad usage or input. The message names the cause and its place.
class Input_error : public std::runtime_error {
public:
  explicit Input_error(Message message)
      : std::runtime_error(message.text()),
        message_(std::make_shared<const Message>(std::move(message))) {}

  const Message& message() const { return *message_; }

private:
  std::shared_ptr<const Message> message_; // shared, so that copying the exception cannot throw
};

} // namespace oum

#endif
