export * from '../../notation/dates'
export * from '../../notation/months'
