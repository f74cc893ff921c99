using System.Runtime.CompilerServices;

// The libraries share argument checks, pin handling and waits, which is why their packages depend on each other's exact version.
[assembly: InternalsVisibleTo("LcdFirmware.Display")]
[assembly: InternalsVisibleTo("LcdFirmware.App")]
[assembly: InternalsVisibleTo("LcdFirmware.CharacterLcd")]
[assembly: InternalsVisibleTo("LcdFirmware.Backpack")]
