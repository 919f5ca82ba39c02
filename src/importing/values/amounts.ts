export * from '../../notation/amounts'
