#pragma once

namespace retrato {

/// Makes the fonts in the folder `fonts` beside the program available, once. Packages for systems that do not
/// install fonts put them there.
void loadBundledFonts();

}  // namespace retrato
