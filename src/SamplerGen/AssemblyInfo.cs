// Blocks are written before they are read; clearing them would cost as much as a pass of arithmetic.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
