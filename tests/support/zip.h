#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace retrato {

/// A zip archive of these files, uncompressed.
inline std::string zipOf(const std::map<std::string, std::string>& files) {
    const auto number = [](size_t value, int bytes) {
        std::string text;
        for (int k = 0; k < bytes; ++k) text += static_cast<char>(value >> (8 * k));
        return text;
    };
    std::string body;
    std::string directory;
    for (const auto& [name, content] : files) {
        std::uint32_t crc = ~0U;
        for (const unsigned char byte : content) {
            crc ^= byte;
            for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }
        const std::string entry = number(20, 2) + number(0, 8) + number(~crc, 4) + number(content.size(), 4) +
                                  number(content.size(), 4) + number(name.size(), 2) + number(0, 2);
        directory +=
            "PK\1\2" + number(20, 2) + entry + number(0, 2) + number(0, 8) + number(body.size(), 4) + name;
        body += "PK\3\4" + entry + name + content;
    }
    return body + directory + "PK\5\6" + number(0, 4) + number(files.size(), 2) + number(files.size(), 2) +
           number(directory.size(), 4) + number(body.size(), 4) + number(0, 2);
}

/// An Excel workbook from the XML of its parts, which lists its one sheet `copies` times.
inline std::string xlsxOf(const std::string& sheet, const std::string& strings = "<sst/>",
                          const std::string& styles = "<styleSheet/>", int copies = 1) {
    std::string sheets = "<sheet name='Cases' r:id='worksheet'/>";
    for (int k = 1; k < copies; ++k) sheets += "<sheet name='" + std::to_string(k) + "' r:id='worksheet'/>";
    const auto link = [](const std::string& type, const std::string& target) {
        return "<Relationship Id='" + type + "' Type='/" + type + "' Target='" + target + "'/>";
    };
    return zipOf(
        {{"_rels/.rels", "<r>" + link("officeDocument", "xl/book.xml") + "</r>"},
         {"xl/_rels/book.xml.rels", "<r>" + link("worksheet", "sheet.xml") + link("styles", "styles.xml") +
                                        link("sharedStrings", "/xl/strings.xml") + "</r>"},
         {"xl/book.xml", "<workbook>" + sheets + "</workbook>"},
         {"xl/sheet.xml", sheet},
         {"xl/strings.xml", strings},
         {"xl/styles.xml", styles}});
}

}  // namespace retrato
