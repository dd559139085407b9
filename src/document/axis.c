#include "hfloor/document/axis.h"

#include <math.h>

Axis axis_over(double low, double high, int32_t ticks)
{
    const double least = MAX(MAX(fabs(low), fabs(high)) * 1e-12, 1e-280);
    const double margin = high - low > least ? (high - low) / 100 : MAX(fabs(low) / 10, 1);
    const double rough = (high - low + 2 * margin) / MAX(ticks, 1),
                 unit = pow(10, floor(log10(rough)));
    const double step = unit * (rough < 1.5 * unit   ? 1
                                : rough < 3.5 * unit ? 2
                                : rough < 7.5 * unit ? 5
                                                     : 10);
    return (Axis){low - margin, high + margin, step};
}

double axis_fraction(Axis axis, double value)
{
    return (value - axis.low) / (axis.high - axis.low);
}

bool axis_tick(Axis axis, int32_t number, double *value)
{
    *value = (ceil(axis.low / axis.step) + number) * axis.step + 0.0;
    return *value <= axis.high;
}

Label tick_label(Axis axis, double value)
{
    const int digits = (int)(log10(MAX(fabs(value), axis.step) / axis.step) + 1.5);
    return label("%.*g", fabs(value) < 1e7 ? MAX(digits, 7) : digits, value);
}
