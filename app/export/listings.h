#pragma once

#include "app/export/request.h"

namespace retrato {

/// The text of a product that is not drawn: a table, or the equations. docs/export.md gives the columns.
/// Throws Failure where the model has no such thing, and InputError.
QString listingOf(const ExportRequest& request, const Control& control);

}  // namespace retrato
