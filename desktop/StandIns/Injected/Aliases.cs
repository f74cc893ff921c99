// This folder is compiled into each program and firmware library, to keep it off the PC's clock, threads and console.
//
// The other files declare types under the real names. The compiler prefers an assembly's own types to desktop .NET's, so they
// catch every spelling, `using static` and the lock statement included; Embedded hides them from other assemblies.
// Each assembly thus has types of its own, and so those that pass between assemblies also have an alias for the one stand-in.
global using AutoResetEvent = LcdFirmware.StandIns.AutoResetEvent;
global using Console = LcdFirmware.StandIns.Console;
global using DateTime = LcdFirmware.StandIns.DateTime;
global using Environment = LcdFirmware.StandIns.Environment;
global using ManualResetEvent = LcdFirmware.StandIns.ManualResetEvent;
global using Thread = LcdFirmware.StandIns.Thread;
global using WaitHandle = LcdFirmware.StandIns.WaitHandle;
