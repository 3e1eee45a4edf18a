package main

import (
	"github.com/spf13/cobra"

	"github.com/codus-nullus/pbx-auth/app"
)

func exportCommand() *cobra.Command {
	var format string
	cmd := &cobra.Command{
		Use: "export", Short: "Write every customer to standard output, as import reads them", Args: cobra.NoArgs,
		Long: "Write every customer to standard output, as import reads them.\n\n" +
			"Staff and erased users are left out. Password hashes are not, so guard the file as you would the database.",
		RunE: withService(func(cmd *cobra.Command, service *app.Service, _ []string) error {
			return service.ExportFile(cmd.Context(), cmd.OutOrStdout(), format)
		}),
	}
	cmd.Flags().StringVar(&format, "format", "csv", "csv, or jsonl for JSON Lines")
	return cmd
}
