using System.Runtime.CompilerServices;

// Their buses let a display heal in slices.
[assembly: InternalsVisibleTo("LcdFirmware.Backpack")]
[assembly: InternalsVisibleTo("LcdFirmware.CharacterLcd")]
