export * from '@unitfield/views/trades'
