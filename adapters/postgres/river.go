package postgres

import (
	"context"

	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
)

// riverDriver keeps the queue moving when a connection goes silent without closing.
//
// River gives its fetch and its rescue no deadline, so one such connection would
// stop a replica's mail for good; and a transaction of its own, left open on the
// server, would keep its lock on the leader's row or on jobs.
type riverDriver struct{ *riverpgxv5.Driver }

func (d riverDriver) GetExecutor() riverdriver.Executor { return riverExecutor{d.Driver.GetExecutor()} }

type riverExecutor struct{ riverdriver.Executor }

func (e riverExecutor) Begin(ctx context.Context) (riverdriver.ExecutorTx, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	tx, err := e.Executor.Begin(ctx)
	if err != nil {
		return nil, err
	}
	if err := tx.Exec(ctx, unlessAbandoned); err != nil {
		_ = tx.Rollback(ctx) // It gives the connection up, whether or not it succeeds.
		return nil, err
	}
	return tx, nil
}

func (e riverExecutor) JobGetAvailable(ctx context.Context, params *riverdriver.JobGetAvailableParams) (*riverdriver.JobGetAvailableResult, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	return e.Executor.JobGetAvailable(ctx, params)
}

func (e riverExecutor) JobRescueMany(ctx context.Context, params *riverdriver.JobRescueManyParams) (*struct{}, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	return e.Executor.JobRescueMany(ctx, params)
}
