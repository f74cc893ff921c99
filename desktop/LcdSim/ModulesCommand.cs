using System.CommandLine;
using System.Text.Json.Nodes;
using LcdFirmware.LcdSim.Options;
using LcdFirmware.LcdSim.Reports;

namespace LcdFirmware.LcdSim;

/// <summary><c>lcdsim modules</c>: what <c>--module</c> accepts.</summary>
internal static class ModulesCommand
{
    public static Command Create()
    {
        Option<bool> json = CommonOptions.Json();
        var command = new Command("modules", "Lists the modules.") { json };
        command.SetAction(parsed =>
        {
            TextWriter output = parsed.InvocationConfiguration.Output;
            if (parsed.GetValue(json))
            {
                JsonReport.Write(output, new JsonObject { ["modules"] = JsonReport.Array(ModuleCatalogue.Listed, ToJson) });
            }
            else
            {
                Table.Write(output, [["Module", "Controller", "Glass", "ROM"], .. ModuleCatalogue.Listed.Select(ToRow)], leftAligned: 4);
            }
        });
        return command;
    }

    private static string[] ToRow(ModuleChoice module) => module.Character is { } lcd
        ? [lcd.Name, "HD44780", $"{lcd.Columns}x{lcd.Rows}", ModuleCatalogue.NameOf(lcd.Rom)]
        : [module.Name, "HT1621", $"{module.Segment!.Digits} digits"];

    private static JsonNode ToJson(ModuleChoice module) => module.Character is { } lcd
        ? new JsonObject { ["name"] = lcd.Name, ["controller"] = "HD44780", ["columns"] = lcd.Columns, ["rows"] = lcd.Rows, ["rom"] = ModuleCatalogue.NameOf(lcd.Rom) }
        : new JsonObject { ["name"] = module.Name, ["controller"] = "HT1621", ["digits"] = module.Segment!.Digits, ["units"] = JsonReport.Array(module.Segment.GetUnits(), unit => unit) };
}
