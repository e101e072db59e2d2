#include "core/data/package.h"

#include <expat.h>
#include <zip.h>

#include <algorithm>

#include "core/data/faults.h"

namespace retrato {
namespace {

constexpr int unpackedPiece = 1 << 18;
/// A workbook's elements nest about ten deep, and each open one costs the parser memory.
constexpr int mostXmlDepth = 200;

std::string_view localName(std::string_view name) { return name.substr(name.find(':') + 1); }

/// Expat is written in C, so an exception waits here until it has returned.
struct XmlRun {
    const XmlHandler& handler;
    XML_Parser parser;
    std::exception_ptr failure;
    int depth = 0;

    template <class Step>
    static void guarded(void* self, Step step) {
        XmlRun& run = *static_cast<XmlRun*>(self);
        try {
            if (!run.failure) step(run);
        } catch (...) {
            run.failure = std::current_exception();
            XML_StopParser(run.parser, XML_FALSE);
        }
    }

    void connect() {
        XML_SetUserData(parser, this);
        XML_SetStartElementHandler(parser, [](void* self, const char* name, const char** attributes) {
            guarded(self, [&](XmlRun& run) {
                if (++run.depth > mostXmlDepth) throw InputError(DataFault::DamagedWorkbook);
                run.handler.open({localName(name), attributes});
            });
        });
        XML_SetEndElementHandler(parser, [](void* self, const char* name) {
            guarded(self, [&](XmlRun& run) {
                --run.depth;
                if (run.handler.close) run.handler.close(localName(name));
            });
        });
        XML_SetCharacterDataHandler(parser, [](void* self, const char* text, int size) {
            guarded(self, [&](XmlRun& run) {
                if (run.handler.text) run.handler.text({text, static_cast<size_t>(size)});
            });
        });
        // No workbook has a document type, whose entities could expand past any limit.
        XML_SetStartDoctypeDeclHandler(parser, [](void* self, const char*, const char*, const char*, int) {
            guarded(self, [](XmlRun&) { throw InputError(DataFault::DamagedWorkbook); });
        });
    }
};

}  // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
    for (const char** pair = attributes; *pair != nullptr; pair += 2)
        if (localName(pair[0]) == attribute) return pair[1];
    return {};
}

Package::Package(std::string_view bytes, Control control) : control_(std::move(control)) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip_t* archive = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (archive == nullptr) {
        zip_source_free(source);
        throw InputError(DataFault::DamagedWorkbook);
    }
    archive_.reset(archive, zip_discard);
    zip_stat_t entry;
    for (zip_uint64_t index = 0; zip_stat_index(archive, index, 0, &entry) == 0; ++index)
        declaredBytes_ += static_cast<double>(entry.size);
}

bool Package::has(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void Package::parse(const std::string& part, const XmlHandler& handler) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen(archive_.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate(nullptr),
                                                                              XML_ParserFree);
    if (!file || !parser) throw InputError(DataFault::DamagedWorkbook);
    XmlRun run{handler, parser.get()};
    run.connect();
    std::string piece(unpackedPiece, '\0');
    for (int size = 1; size > 0;) {
        control_.progress(std::min(static_cast<double>(unpackedBytes_) / declaredBytes_, 1.0));
        size = static_cast<int>(zip_fread(file.get(), piece.data(), piece.size()));
        // The sizes that an archive declares may be false, so only what comes out of it counts.
        unpackedBytes_ += size;
        if (unpackedBytes_ > mostUnpackedBytes)
            throw InputError(DataFault::WorkbookTooLarge, {}, {std::to_string(mostUnpackedBytes >> 20)});
        if (size >= 0 && XML_Parse(parser.get(), piece.data(), size, size == 0 ? 1 : 0) == XML_STATUS_OK)
            continue;
        if (run.failure) std::rethrow_exception(run.failure);
        throw InputError(DataFault::DamagedWorkbook);
    }
}

}  // namespace retrato
