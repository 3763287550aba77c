export * from '@unitfield/views/codes'
