#include <cstdint>
#include <cstdlib>

#include "app/scene/scene_file.h"
#include "app/text/messages.h"

/// Any bytes are either refused in words, or read as a lesson that is written the same way ever after.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace retrato;
    Lesson lesson;
    try {
        lesson =
            readLesson(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)), "fuzz");
    } catch (const Failure&) {
        return 0;
    } catch (const InputError&) {
        return 0;
    }
    const QByteArray written = writeLesson(readLesson(writeLesson(lesson), "fuzz"));
    if (writeLesson(readLesson(written, "fuzz")) != written) std::abort();
    return 0;
}
