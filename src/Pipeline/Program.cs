using VcRepro.Pipeline.Commands;

return Cli.Run(Cli.Root(), args);
